# Polish. All lists are model-written.

keyboard qwerty
cost wrong-diacritic 4.5

alike 3.5 ó u
alike 3.5 ż rz
alike 4 h ch
alike 4.5 ą om on
alike 4.5 ę em en
alike 5 ą oł
alike 5.5 ą ę o
alike 5 sz rz ż
alike 5 ś si
alike 5 ć ci
alike 5 ź zi
alike 5 ń ni
alike 5 i j ji
alike 5.5 i y
alike 5.5 s z
alike 5.5 w f
alike 6 b p
alike 6 d t
alike 6 g k
alike 6 c dz
alike 6 cz trz
alike 6 ł u
typed 4.5 x ks ź
typed 5 v w

offensive kurw* skurw* wkurw* kurew* chuj* huj huja huje *pierdol* *pierdal* jeba* jebi* jebn* zajeb* wyjeb*
offensive pojeb* zjeb* pizd* cipa cipy cipk* kutas* dziwka dziwki dziwek czarnuch* ciota cioty

# For a dictionary without counts.
frequent aby albo ale ani aż bardziej bardzo bez będą będę będzie bo być był była byli było były cały całe
frequent chce chcę chociaż ciebie cię co coś czas czasie czasu czego często część części człowiek czy czyli
frequent dla dlaczego dlatego dni dnia do dobra dobry dobrze dom domu dopiero dużo dwa dwie dwóch dzieci
frequent dziecko dzień dzięki dziękuję dziś dzisiaj gdy gdyby gdzie głównie go ich im inne innych inny iść ja
frequent jak jakie jako ją je jeden jedna jednak jednym jego jej jest jestem jesteś jeszcze jeśli jeżeli już
frequent każdy kiedy kilka koniec kraju kto która którą które którego której który których którym którzy lat
frequent latach lub ludzi ludzie ma mają mam mamy mi miał miała miasta miasto mieć miejsce miejscu między
frequent mnie mogą mogę moja moje może można mój mówi mu musi muszę my na nad najbardziej nam naprawdę nas
frequent nasz nawet nic nie niego niej nigdy nikt nim niż nowe nowy obecnie od około on ona one oni oraz pan
frequent pani pewnie pierwszy pierwsza po pod podczas ponad ponieważ potem powiedział poza później pracy
frequent prawie proszę przed przez przy raz razem rok roku również rzeczy sam są się siebie sobie sposób stał
frequent strony swoich swoje swojej swój świat świata świecie ta tak taka taki takie także tam te tego tej
frequent temu ten teraz też to trochę trzeba trzy tu tutaj ty tych tylko tym wiele wielu wiem więc więcej
frequent właśnie wraz wszyscy wszystkich wszystkie wszystko wtedy wśród za zawsze ze został została zostało
frequent zostały zrobić że żeby życia życie

# Words that a sentence may rightly have twice in a row.
doubles to nie tak bardzo już ma je się
