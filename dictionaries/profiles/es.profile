# Spanish. All lists are model-written.

keyboard spanish
cost missing-diacritic 1.5
cost wrong-diacritic 3

alike 3 b v
alike 3.5 s c z
alike 3.5 g j
alike 3.5 ll y
alike 4.5 i y
alike 4.5 c k qu q
alike 4.5 s x
alike 5 x cs cc xc
alike 4.5 m n
alike 4.5 g gu
alike 5 ñ ni ny nh gn
alike 5.5 r l
alike 5.5 j x h
alike 5 hue güe ue we
typed 3 _ h
typed 4.5 h _
typed 5 _$ s d

# Spellings that learners bring from English, and stems that they fail to change.
cost doubling 3
cost undoubling 4
typed 2.5 ph f
typed 2.5 th t
typed 2.5 tion ción
typed 3 mm nm
typed 3.5 qu cu
typed 4 ch c qu
typed 3.5 ^s es
typed 4.5 _$ o a e
typed 4.5 e ie
typed 4.5 ie e
typed 4.5 o ue
typed 4.5 ue o

replace 2 aveces=a_veces apesar=a_pesar atraves=a_través porfavor=por_favor osea=o_sea talvez=tal_vez
replace 2 derrepente=de_repente enserio=en_serio sinembargo=sin_embargo almenos=al_menos apartir=a_partir

offensive puta putas puto putos joder jodid* coño coños mierda* gilipollas cabrón cabrona* cabrones maricón
offensive maricones marica maricas chinga* pendej* follar polla pollas verga vergas sudaca* negrata*

# For a dictionary without counts.
frequent además ahí ahora al algo alguien algún algunos allí año años antes aquí así aunque ayer bien buena
frequent bueno cada casa casi como cómo con contra cosa cosas creo cual cuando cuándo de debe decir del desde
frequent después día días dice dijo donde dónde dos durante el él ella ellos en entonces entre era eres es
frequent esa ese eso esta está estaba estamos están estar estas estás este esto estos estoy forma fue fueron
frequent gente gobierno gracias gran grande ha haber había hace hacer hacia han has hasta hay he hecho hijo
frequent hola hombre hora hoy iba ir la las le les lo los luego lugar madre mañana más mayor me mejor menos
frequent mi mí mientras mis misma mismo momento mucho muchos mujer mundo muy nada nadie ni niños no noche nos
frequent nosotros nuestra nuestro nueva nuevo nunca otra otras otro otros padre país para parece parte pero
frequent personas poco poder por porque primer primera primero puede pueden puedo pues que qué quien quién
frequent quiere quiero sabe se sé sea según ser será si sí sido siempre sin sobre solo son soy su sus tal
frequent también tan tanto tarde te tener tengo tenía tiempo tiene tienen toda todas todavía todo todos
frequent trabajo tres tu tú un una uno unos usted va vamos veces ver verdad vez vida voy ya yo

# Words that a sentence may rightly have twice in a row.
doubles muy sí no ya casi nada nunca como para sobre poco mucho ja bla
