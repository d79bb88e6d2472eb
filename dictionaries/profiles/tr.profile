# Turkish. All lists are model-written.

layout turkish qwertyuıopğü asdfghjklşi, zxcvbnmöç.
keyboard turkish
cost missing-diacritic 1.5
cost wrong-diacritic 3

# A noun for each last vowel and kind of last sound.
names-end-like ev okul kız göz adam kapı kedi kutu ütü araba gece at et ot süt sınıf

alike 4.5 ğ y
typed 3.5 _ ğ
typed 4.5 _ h r y
alike 4.5 d t
alike 4.5 b p
alike 4.5 c ç
alike 4.5 k g ğ
alike 4.5 s z
alike 5 m n
alike 5 a e
alike 5 ı a
alike 5 i e
alike 5 ı u
alike 5 i ü
typed 4 w v
typed 4 x ks
typed 4 q k
typed 4 sh ş
typed 4 ch ç
# Endings as they are spoken.
typed 3 yo$ yor

replace 2 herşey=her_şey birşey=bir_şey hiçbirşey=hiçbir_şey hergün=her_gün şuan=şu_an yada=ya_da herzaman=her_zaman

offensive orospu* siktir* sikik* sikerim sikeyim amcık* yarrak* piç piçler pezevenk* ibne* götveren*

# Words that a sentence may rightly have twice in a row.
doubles yavaş çok sık tek bir ayrı zaman yer güzel ara adım hızlı küçük büyük uzun koşa güle seve
doubles az azar teker ikişer birer bol iyi yeni ağır hemen kat damla de da ne kendi
