# Italian. All lists are model-written.

keyboard qwerty
cost missing-diacritic 1.5
cost wrong-diacritic 1.5
cost undoubling 2
cost doubling 3

# An apostrophe stands in for an accent that the keyboard lacks: perche'.
typed 1 a'$ à
typed 1 e'$ è é
typed 1 i'$ ì
typed 1 o'$ ò
typed 1 u'$ ù
typed 3 ò$ o'
alike 3 qu cu cqu
alike 4 cq q cc qq
alike 3.5 gli li
typed 3.5 gl gli
alike 4.5 gl ll
typed 4.5 i gli
alike 4 gn ni gni
typed 4.5 n gn
alike 3 ce cie
alike 3 ge gie
alike 4 sc s ss sci
alike 4 c ch k
alike 4 g gh
typed 4 ca cia
typed 4 co cio
typed 4 cu ciu
typed 4 ga gia
typed 4 go gio
typed 4 gu giu
typed 3.5 _ h
typed 4.5 h _
alike 4.5 s z
typed 2.5 np mp
typed 2.5 nb mb
alike 5 m n
alike 5.5 d t
alike 5.5 b p
alike 5.5 f v
alike 5.5 c g
alike 6 l r
alike 5.5 i j y
typed 5 x ss s

replace 2 apposto=a_posto daccordo=d'accordo perfavore=per_favore perfortuna=per_fortuna affianco=a_fianco
replace 2 avvolte=a_volte qual'è=qual_è apparte=a_parte

offensive cazz* incazz* stronz* vaffanculo fanculo puttan* troia troie merda merde coglion* frocio froci
offensive negro negri terrone terroni minchia* figa fighe

# Words that a sentence may rightly have twice in a row.
doubles piano molto via così sì no appena quasi pian man passo poco lento sotto sopra zitto bene
doubles fuggi bla ben stato stata sei
