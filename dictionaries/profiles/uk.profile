# Ukrainian. All lists are model-written.

keyboard ukrainian
cost missing-diacritic 3
cost wrong-diacritic 4.5

alike 4 и і
alike 4.5 и е
alike 3.5 е є
alike 5.5 е і
alike 5.5 о і
alike 5 о а
alike 6 о у
alike 5.5 о е
alike 5.5 а я
alike 5.5 у ю
alike 5.5 й ї і
alike 5.5 у в
alike 4.5 з с
alike 5.5 д т
alike 6 б п
alike 6 г х
alike 6 ж ш з
alike 5 щ шч ш
alike 5.5 ф хв
alike 5 йо ьо
alike 5 ться тся ця
alike 5 ' ь
typed 4.5 _ ь
typed 5.5 ь _

# Letters of the Russian layout.
typed 2.5 ы и і
typed 2.5 э е є
typed 2.5 ъ ' ї
typed 3 ё йо ьо е

offensive хуй* хуя* хує* хуї* нахуй пизд* пізд* їба* єба* заїб* наїб* бляд* блять сука суки суку підор* підар*
offensive мудак* жид жиди жидів жида
