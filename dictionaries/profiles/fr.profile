# French. All lists are model-written.

keyboard azerty
cost missing-diacritic 1.5
cost wrong-diacritic 2.5
cost undoubling 3
cost doubling 3.5

alike 4.5 o au eau
alike 4.5 é er ez ai
alike 5 è ai ei e
alike 4.5 an en
alike 4.5 am em
alike 5 in ain ein un
alike 5 n m
alike 5 eu œu œ
alike 4.5 i y
alike 4.5 f ph
alike 4.5 s c ss ç sc
alike 5 s z x t
alike 5 c qu k q ch
alike 5 g j ge
alike 5 g gu
alike 5 gn ni
alike 5 ill y il
alike 5 x cc ct xc
alike 4 t th
typed 4.5 _ h
typed 4.5 _$ e s t x d
typed 5.5 e$ _
typed 5.5 s$ _

inclusive e s ne le te ve se fe ce que che ère ière ienne euse rice trice drice esse ale elle ive x

offensive pute putes putain* salope salopes encul* connard* connasse* merde merdes nique niquer niqué* pédé pédés
offensive nègre nègres négresse* bougnoul* youpin* bicot bicots tapette* gouine*

# For a dictionary without counts.
frequent à ai ainsi aller alors année ans après assez au aujourd'hui aussi autre autres aux avaient avait
frequent avant avec avez avoir avons beaucoup besoin bien bon bonjour bonne ça car ce cela celle celui ces
frequent cette chaque chez chose comme comment contre dans de déjà demain depuis dernier des deux devant dire
frequent dit doit donc dont du elle elles en encore enfant enfants enfin entre es est et étaient était été
frequent êtes être eu eux faire fait faut femme fois gens grand grande heure heures homme ici il ils jamais
frequent je jour jours juste la là le les leur leurs lui ma maintenant mais maison mal me même merci mère mes
frequent mieux moi moins moment mon monde ne non nos notre nous nouveau on ont ou où oui par parce parler pas
frequent pays pendant père personne petit petite peu peut peuvent peux plus plusieurs pour pourquoi premier
frequent première près problème puis quand que quel quelle quelque quelques qui quoi rien sa sais sans savoir
frequent se sera serait ses seul seulement si soir soit sommes son sont sous souvent suis sur surtout ta tard
frequent te temps toi ton toujours tous tout toute toutes travail très trois trop tu un une va vais vers veut
frequent veux vie voir vos votre vous vrai vraiment

# Words that a sentence may rightly have twice in a row.
doubles nous vous faire très en oui non si loin tout chou bla cha
