# Dutch. All lists are model-written.

keyboard qwerty
cost missing-diacritic 1.5
cost wrong-diacritic 2.5
cost undoubling 2.5
cost doubling 3.5

alike 3 ei ij
typed 3 y ij
alike 4.5 i ie y
alike 3.5 au ou
alike 4.5 auw ouw au ou
alike 3.5 g ch
alike 3.5 d t dt
alike 4 c k
alike 4.5 c s
alike 4 s z
alike 4 f v
alike 5.5 v w
alike 5 b p
alike 4.5 ks x
alike 4.5 kw qu
alike 4.5 t th
typed 3 ies$ isch
typed 3.5 is$ isch
typed 3 lik$ lijk
typed 3 luk$ lijk
typed 3.5 sie$ tie
typed 4 e en
typed 4.5 en e
typed 5 u e
typed 4.5 _ s

offensive kut kutten kutwijf* klootzak* hoer hoeren neuk* lul lullen kankerlijer* flikker flikkers nikker* neger*

# Words that a sentence may rightly have twice in a row.
doubles die dat het je ze u haar zijn was is er in op aan voor uit over van mee bij om af heel ja
doubles nee zeer
