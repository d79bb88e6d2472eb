# Serbian in Cyrillic letters. All lists are model-written.

keyboard serbian

alike 3 ч ћ
alike 3 ђ џ дј
alike 2.5 љ лј
alike 2.5 њ нј
alike 2.5 џ дж
alike 4 ије је е
alike 4.5 иј и
alike 4 с ш
alike 4 з ж
alike 4 ц ч ћ
alike 5 љ л
alike 5 њ н
alike 5 с з
alike 5 д т
alike 5.5 б п
alike 5.5 г к
alike 6 в ф х
alike 6 м н
typed 3 й ј

# Serbian is also written in Latin letters, one for one.
romanised a=а b=б v=в g=г d=д đ=ђ e=е ž=ж z=з i=и j=ј k=к l=л lj=љ m=м n=н nj=њ o=о p=п r=р s=с t=т
romanised ć=ћ u=у f=ф h=х c=ц č=ч dž=џ š=ш

offensive јеб* зајеб* одјеб* сјеб* најеб* појеб* пичк* пизд* курац курца курцу курч* курв* педер* срање срања

# Words that a sentence may rightly have twice in a row.
doubles да је се то не још врло јако мало сам ми ти те da je se to ne još vrlo jako malo sam mi ti
doubles te
