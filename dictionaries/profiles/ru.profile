# Russian. All lists are model-written.

keyboard russian
cost missing-diacritic 3.5
cost wrong-diacritic 4.5
cost undoubling 3
cost doubling 4

typed 0.5 е ё
alike 3.5 о а
alike 3.5 е и
alike 5 е я
alike 5.5 и я
alike 4.5 и ы
alike 4.5 е э
alike 4.5 о ё е
alike 5.5 а я
alike 5.5 у ю
alike 4 ь ъ
alike 4.5 з с
alike 5 д т
alike 5 б п
alike 5 в ф
alike 5 г к х
alike 5 ж ш
alike 5 щ сч ш жч
alike 5.5 ч ш
alike 3.5 тся ться
alike 5.5 тся ца цца
alike 5.5 ц тс тц дц
typed 5 во$ го
typed 4.5 _ ь ъ т
typed 5.5 ь _
typed 3 ' ъ ь
typed 3 і и ы

offensive хуй* хуя* хуе* хуё* нахуй охуе* *пизд* еба* ебл* ебу* ёб* заеб* заёб* наеб* выеб* уеб* уёб* бляд* блять
offensive сука суки суку пидор* пидар* мудак* мудил* жид жиды жидов жида чурка чурки
