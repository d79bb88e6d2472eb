# French. All lists are model-written.

keyboard azerty
cost missing-diacritic 1.5
cost wrong-diacritic 2.5
cost undoubling 3
cost doubling 3.5

alike 4.5 o au eau
alike 4.5 é er ez ai
alike 5 è ai ei e
alike 4.5 an en
alike 4.5 am em
alike 5 in ain ein un
alike 5 n m
alike 5 eu œu œ
alike 4.5 i y
alike 4.5 f ph
alike 4.5 s c ss ç sc
alike 5 s z x t
alike 5 c qu k q ch
alike 5 g j ge
alike 5 g gu
alike 5 gn ni
alike 5 ill y il
alike 5 x cc ct xc
alike 4 t th
typed 4.5 _ h
typed 4.5 _$ e s t x d
typed 5.5 e$ _
typed 5.5 s$ _

offensive pute putes putain* salope salopes encul* connard* connasse* merde merdes nique niquer niqué* pédé pédés
offensive nègre nègres négresse* bougnoul* youpin* bicot bicots tapette* gouine*
