# Czech. All lists are model-written.

keyboard czech
cost missing-diacritic 1.8
cost wrong-diacritic 3

alike 3.2 i y
alike 3.2 í ý
alike 4.5 i ý
alike 4.5 í y
alike 3.5 ě je
alike 3.5 mě mně
alike 5 ě ie
alike 4.5 s z
alike 5 š ž
alike 5.5 ř ž š rz
alike 5 d t
alike 5 ď ť
alike 5.5 b p
alike 5.5 v f
alike 5.5 g k
alike 5.5 h ch
alike 6 c č ts ds
alike 5.5 ej ý
alike 6 é ý í
alike 6 i j
alike 6 ou u ú
alike 6.5 m n
alike 6.5 y z
typed 4.5 _ j
typed 5 w v
typed 5 ks x
typed 6 ^vo o

# The number row carries the marked letters.
typed 3 2 ě
typed 3 3 š
typed 3 4 č
typed 3 5 ř
typed 3 6 ž
typed 3 7 ý
typed 3 8 á
typed 3 9 í
typed 3 0 é

offensive kurv* zkurv* píča píči píču píčo* piča piči piču kunda kundy kundu čurák* čůrák* mrd* zmrd* vymrd*
offensive šuka* šuká* hovno hovna buzerant* buzna buzny negr negra negři negrů
