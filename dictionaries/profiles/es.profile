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

offensive puta putas puto putos joder jodid* coño coños mierda* gilipollas cabrón cabrona* cabrones maricón
offensive maricones marica maricas chinga* pendej* follar polla pollas verga vergas sudaca* negrata*
