# Czech. All lists are model-written.

keyboard czech
cost missing-diacritic 1.8
cost wrong-diacritic 3.5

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

# Endings as they are spoken, and as learners form them.
typed 3 ma$ mi
typed 3.5 ama$ y ami
typed 3.5 ej$ ý ějí í
typed 3 ýho$ ého
typed 3 ýmu$ ému
typed 3 ujou$ ují
typed 4 ke$ ce
typed 4 kě$ ce
typed 4 ki$ ci ky
typed 4 u$ i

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

# For a dictionary without counts.
frequent a aby ale ani ano asi až bez bude budeme budete budou budu by bych bychom byl byla byli bylo byly
frequent být celý celá celé cesta co což čas často člověk člověka další dál dát dělá dělat den dnes dní dítě
frequent děti dětí do doba době dobrá dobré dobrý dobře dokonce doma domů dost druhý dva dvě děkuji důležité
frequent hned hodně hodin chce chci chtěl chtěla já jak jaké jako jaký je jeden jedna jednou jeho její jejich
frequent jen jenom jestli ještě jiné jiný jít jsem jsi jsme jsou jste každý každá kde kdo kdy kdyby když
frequent kolem která které který kteří kterou let lidé lidi lidí líbí má mají málo mám máma máme máš máte mě
frequent měl měla měli město městě mezi mi místo mít mně mnoho moc mohl mohla mohou moje možná možné můj může
frequent můžeme můžete můžu musí musím my myslím na nad nám nás náš naše naší něco nebo nebyl někdo někdy
frequent několik nějaké nějaký nejlepší nemá nemám není než nic nikdo nikdy nové nový od on ona oni opravdu
frequent otec pak pan paní peníze po pod podle pořád potom pouze práce práci právě pro problém proč prosím
frequent proti proto protože první před přes při příliš přišel příští přítel rád ráda rádi ráno rodiče rodina
frequent rok roku různé řekl řekla říct říká sám sama se sebe si stále stát stejně svět světě své svého svou
frequent svůj škola škole školy tady tak také taky takže tam táta teď tedy ten tento této tím to toho tom
frequent tomu trochu třeba tři tu ty udělat úplně určitě už vám vás váš večer velká velké velký velmi více
frequent vidět vím vlastně voda všechno všechny všichni vůbec vždy vždycky věc věci za začal zase zde země
frequent zítra že žádné žádný žena život života

# Words that a sentence may rightly have twice in a row.
doubles se je ti to jí moc ano ne tak jen už velmi
