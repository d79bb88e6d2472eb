# Swedish. All lists are model-written.

layout nordic qwertyuiopå¨ asdfghjklöä' zxcvbnm,.-
keyboard nordic
cost missing-diacritic 3
cost wrong-diacritic 4
cost undoubling 2.5
cost doubling 3

alike 3.5 e ä
alike 3.5 o å
alike 5 u ö
typed 2.5 aa å
typed 2.5 ae ä
typed 2.5 oe ö
typed 2 æ ä
typed 2 ø ö
alike 3 k ck
typed 2.5 kk ck
alike 4 sj sk skj stj sch ch
alike 4.5 tj k kj
alike 4 j g gj hj lj dj
alike 4 s c
alike 5 s z
alike 4 ng gn
typed 4.5 ngn gn
alike 4 x ks cks gs
alike 4.5 t dt d
alike 4.5 kt gt
alike 4.5 v w
typed 3.5 sjon tion sion
typed 4.5 _ r d t g

offensive fitta* knull* kuk kuken kukar hora horan horor neger* blatte* bögjävel* svartskall*

# Words that a sentence may rightly have twice in a row.
doubles det den de var är om på i för till som så har hade sig en ja nej mycket med av
