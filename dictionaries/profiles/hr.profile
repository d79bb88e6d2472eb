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

# For a dictionary without counts.
frequent ako ali baš bez bi bih bila bile bili bilo bio biti bolje bude će ćemo ćeš ću čak često četiri
frequent čovjek da dakle dalje dan dana danas dio dijete djeca djece do dobro dok doći dosta drugi druge dva
frequent dvije ga gdje godina godine godini gotovo grad grada hoće hvala ići ih ili ima imaju imam imati ipak
frequent iz između ja jako je jedan jedna jedno jer jesam još joj ju kad kada kako kao kaže kod koja koje
frequent koji kojem kojih koju koliko kroz kuća kuće li lijepo ljudi malo me među meni mi mislim mjesto mnogo
frequent mogao mogu moj moja moje mora moram može možda možemo mu na nakon nam naravno nas naš naša naše ne
frequent neće nego neka neke neki nekoliko nema netko nešto ni nije nikad nikada nisam nisu ništa nitko njega
frequent njegov njegova njemu njih no novi noć od odmah oko on ona onda oni ono opet osim ova ovaj ovdje ove
frequent ovo pa po pod poslije posao preko prema pri prije protiv prvi put puno radi reći rekao rekla riječ
frequent sa sad sada sam samo se sebe si smo stvari ste su sutra svaki sve svi svih svijet svijeta svoj svoje
frequent svoju što ta taj tako također tamo te tebe tek ti tijekom tko to toga toliko tome treba tri tu
frequent uvijek uz vam vas već veliki vidjeti više vrijeme vremena vrlo za zajedno zašto zato zbog zemlje zna
frequent znam znači želi želim žena život života

# Words that a sentence may rightly have twice in a row.
doubles da je se to ne još vrlo jako malo sam mi ti te
