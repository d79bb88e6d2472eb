# Croatian, and Serbian and Bosnian in Latin letters. All lists are model-written.

keyboard croatian

alike 2.5 č ć
alike 3 đ dž dj
alike 3 ije je
alike 4.5 je e
alike 5 ije e i
alike 4.5 lj l
alike 4.5 nj n
alike 4.5 ij i
alike 5 s z
alike 5 š ž
alike 5 d t
alike 5.5 b p
alike 5.5 g k
alike 6 v f h
alike 6 m n
alike 5.5 c ts
alike 6 y z
typed 4 ch č ć
typed 4 sh š
typed 4 zh ž
typed 5 w v
typed 5 x ks
typed 5 y i j
typed 5 _ h

offensive jeb* zajeb* odjeb* sjeb* najeb* pojeb* pičk* pizd* kurac kurca kurcu kurč* kurv* peder* sranje sranja
