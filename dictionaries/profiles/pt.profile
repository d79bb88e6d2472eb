# Portuguese. All lists are model-written.

keyboard qwerty
cost missing-diacritic 1.5
cost wrong-diacritic 2.5
cost undoubling 3.5

alike 3.5 s ss ç c
alike 3.5 s z
alike 4 x ch
alike 4.5 x s z ss
alike 4 c sc xc
alike 3.5 g j
alike 4.5 e i
alike 4.5 o u
alike 4.5 l u
alike 4 m n
alike 4 am ão
alike 4.5 lh li
alike 5 nh ni
alike 5 c qu k
typed 3.5 _ h
typed 5 h _
typed 4.5 _ i u
typed 4.5 _$ r s m
# Portugal wrote these silent letters until the reform of 1990.
typed 4 cç ç
typed 4 ct t
typed 4 pt t

replace 2 derrepente=de_repente concerteza=com_certeza apartir=a_partir porisso=por_isso denovo=de_novo
replace 2 oque=o_que porfavor=por_favor

offensive puta putas puto putos caralho* foda fodas foder fodid* merda merdas porra buceta* boceta* viado viados
offensive paneleiro* cuzão arrombad*

# Words that a sentence may rightly have twice in a row.
doubles se como para a muito sim não já quase pouco logo nada nunca bem
