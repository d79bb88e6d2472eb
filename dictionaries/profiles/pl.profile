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
