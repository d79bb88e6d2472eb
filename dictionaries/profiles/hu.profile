# Hungarian. All lists are model-written.

layout hungarian qwertzuiopőú asdfghjkléáű yxcvbnm,.-
keyboard hungarian
cost missing-diacritic 1.5
cost wrong-diacritic 2
cost undoubling 2.5
cost doubling 3

alike 2.5 j ly
alike 4 jj lj lly
alike 4 gy dj ggy
alike 4 ty tj tty
alike 4 ny nj nny
alike 4 cs ts ccs
alike 4 c tsz dsz cc
alike 4.5 ccs tsz dzs
alike 4.5 s sz
alike 4.5 z sz zs
alike 4.5 ss zs szs
alike 4.5 d t
alike 5 b p
alike 5 g k
alike 4.5 m n
alike 5 x ksz
alike 5.5 i y
alike 6 y z
typed 4.5 _$ h t n l

offensive kurva* kurvá* bazd* baszd* basz baszik baszni kibasz* megbasz* fasz faszfej* faszom* geci* picsa* picsá* buzi*

# Words that a sentence may rightly have twice in a row.
doubles az a nagyon igen nem már is egy volt ki meg
