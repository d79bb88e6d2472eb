# German. All lists are model-written.

capitals nouns
keyboard qwertz
cost missing-diacritic 3
cost wrong-diacritic 4.5
cost undoubling 2
cost doubling 4
# Writers often miss the capital of a noun.
cost missing-capital 1
cost needless-capital 0.5
# What looks like two words is more often a misspelt compound.
cost missing-space 9

typed 1.5 ae ä
typed 1.5 oe ö
typed 1.5 ue ü
alike 3.5 ä e
alike 3.5 äu eu oi
alike 4 ei ai
alike 5 ü y i
alike 5.5 ö e
alike 5.5 o u
alike 5.5 e i
typed 2.5 i ie
typed 4 ie i ih
typed 3.5 i ih ieh
typed 3.5 a ah
typed 3.5 e eh
typed 3.5 o oh
typed 3.5 u uh
typed 3.5 ä äh
typed 3.5 ö öh
typed 3.5 ü üh
typed 5 e äh
typed 5 h _
typed 4.5 _ r
typed 4 a er
typed 5 a r
alike 3.5 s ß
alike 4 b p
alike 3.5 d t
alike 4 t dt th
alike 5 d tt
alike 4 g k
alike 4.5 g ch ck
typed 2.5 k ck
typed 4 ck k
alike 5 k c ch
alike 3.5 f v
alike 4.5 f pf ph
alike 4.5 w v
alike 5.5 w f b
alike 5 m n
alike 5 s z
typed 2.5 z tz
alike 4.5 z tz ts
alike 4.5 x chs ks cks gs
alike 4 qu kw
alike 5 ng nk
typed 3 scht st
typed 3 schp sp
typed 3 schd st
typed 3 schb sp
typed 3.5 sch st sp
typed 4 s st z
typed 4 ch sch
typed 3 a$ er
typed 3.5 at$ ert
typed 3.5 an$ ern
typed 3.5 er$ a
typed 4 n$ en
typed 3.5 l$ el
alike 4.5 sch ch sh
typed 5.5 s sch
typed 5 r ch
alike 6 j i y
alike 6.5 y z

clitics s m n ne nen nem ner nes
elided e i
inclusive in innen

offensive *fick fick* gefickt* verfick* *fotze* arschloch* arschlöch* hure huren hurensohn* hurensöhn* wichs*
offensive scheiß* scheiss* schlampe schlampen nutte nutten neger* nigger* kanake* schwuchtel* spast spasti*

# For a dictionary without counts.
frequent aber alle allein alles als also alt am an andere anderen auch auf aus bald bei beide beim bekommen
frequent besser bin bis bisschen bist bitte bleiben brauchen bringen da dabei dafür damit danach danke dann
frequent darauf darf das dass dem den denken denn der des deshalb dich die diese diesem diesen dieser dieses
frequent dir doch dort drei du durch eigentlich ein eine einem einen einer eines einfach einmal ende endlich
frequent er erst erste es essen etwas euch fahren fast fertig finden frage fragt fragte frau freund freunde
frequent für gab ganz ganze gar geben gegen gehen geht geld gemacht genau gerade gern gesagt gesehen gestern
frequent gibt ging gleich groß große großen gut gute habe haben hat hatte hatten hätte haus hause heißt heute
frequent hier hin hinter ich ihm ihn ihnen ihr ihre ihrem ihren im immer in ist ja jahr jahre jahren jeder
frequent jemand jetzt kam kann kannst kein keine kind kinder klein kleine kommen kommt können konnte könnte
frequent lange lassen leben leute liebe machen macht mal man mann mehr mein meine menschen mich mir mit
frequent möchte morgen muss müssen musste mutter nach nächsten natürlich nehmen nein neue nicht nichts nie
frequent noch nun nur ob oder oft ohne paar plötzlich richtig sagen sagt sagte sah schnell schon schön schule
frequent sehen sehr sein seine seinem seinen seiner seit selbst sich sie sieht sind so soll sollte sondern
frequent später spielen stadt steht tag tun über uhr um und uns unser unter vater viel viele vielleicht vom
frequent von vor wann war wäre waren warum was wasser weg weil weiß weiter welt wenig wenn wer werden wie
frequent wieder will wir wird wirklich wissen wo wohl wollen wollte wurde würde zeit zu zum zur zurück
frequent zusammen zwei zwischen

# Words that a sentence may rightly have twice in a row.
doubles die der das den dem des sie ihr es ist hat haben wurde werden sein nach vor zu an auf aus
doubles mit um über bei ein sehr ja nein nie ganz essen leben fragen wissen wir_uns
