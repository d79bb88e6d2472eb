# English. The built-in dictionaries add costs learned from real errors; these rules cover
# spelling by ear, which those errors hold little of. All lists are model-written.

keyboard qwerty
cost neighbour-substitution 5
cost distant-swap 7
cost missing-capital 3

# Writers coin words with these, so an unknown word built with one is less likely a typo.
prefixes un re de pre non sub mis dis over under inter multi co anti auto semi super post meta
suffixes s 's es ed/e ing/e er/e ers/e or/e ors/e able/e ably/e ability/e ness less ly ish wise
suffixes like ize/e ized/e ify/e ation/e

alike 5 f ph ff
typed 5 f gh
alike 5 k c ck
alike 6 k ch cc qu que
alike 5 s c ss sc
alike 5.5 s z
alike 6.5 z ss zz
typed 5 s ps ce
alike 5 x ks cks cs cc xc gs
alike 5 kw qu cw
alike 5 j g dg dge ge
alike 5.5 sh ch ti ci si ssi sch
typed 5 shun tion sion cian
typed 5 shon tion sion
typed 5 shen tion sion
typed 5 chur ture
typed 5 cher ture
alike 5 ch tch
typed 4 n kn gn pn mn
typed 4 m mb mn
typed 4 r wr rh
alike 5 w wh
alike 6.5 f th v
alike 5.5 le el al il ul
alike 5.5 er or ar ur re our ure
alike 6 ee ea ie ei e y ey i
alike 6 ay ai ei ey a eigh
alike 6 i igh y ie uy
alike 5 ite ight
alike 6 o oa ow ou oe ough
alike 6 oo u ou ew ue ui ough
alike 6 aw au or augh ough
alike 5.5 oi oy
typed 5 uf ough
typed 5 uff ough
alike 5 us ous ious
typed 5.5 t$ ed
typed 2 d$ ed

# Never offered. A star stands for any letters.
offensive *fuck* *shit *shits shit shitb* shite shitf* shith* shitl* shitt* *shitt* cunt* twat twats
offensive asshole* arsehole* cocksuck* dickhead* wank wanks wanked wanking wanker* bitch* whore whores whoring
offensive slut* blowjob* handjob* jism jizz pissed pissing piss pisses pisser* tits titty titties bollock*
offensive nigger* nigga niggas niggaz negress* coon coons darkie* darky kike* spic spics spick spicks wop wops
offensive dago dagos dagoes gook gooks kraut krauts jap japs paki pakis wog wogs wetback* honky honkies
offensive raghead* towelhead* redskin* squaw squaws yid yids chinaman chinamen polack* pickaninn* golliwog*
offensive fag fags faggot* faggy dyke dykes tranny trannies poofter* retard retards spaz

# Endings that learners add to a word that takes none, or takes another.
typed 3.5 s$ _
typed 1 os$ oes
typed 4 ed$ _
typed 1.5 fs$ ves
typed 1 ys$ ies
typed 1.5 yed$ ied
typed 2.5 cal$ c

# Irregular forms made regular.
replace 2 beated=beat becomed=became beginned=began bited=bit blowed=blew breaked=broke bringed=brought
replace 2 builded=built buyed=bought catched=caught choosed=chose comed=came cutted=cut dealed=dealt digged=dug
replace 2 drawed=drew drinked=drank drived=drove eated=ate falled=fell feeded=fed feeled=felt fighted=fought
replace 2 finded=found flyed=flew forgetted=forgot freezed=froze getted=got gived=gave goed=went growed=grew
replace 2 hided=hid hitted=hit holded=held hurted=hurt keeped=kept knowed=knew leaded=led losed=lost maked=made
replace 2 meaned=meant meeted=met payed=paid readed=read rided=rode rised=rose runned=ran sayed=said
replace 2 seeked=sought selled=sold sended=sent setted=set shaked=shook shooted=shot shutted=shut sitted=sat
replace 2 sleeped=slept speaked=spoke spended=spent splitted=split spreaded=spread standed=stood stealed=stole
replace 2 sticked=stuck striked=struck swimmed=swam taked=took teached=taught telled=told thinked=thought
replace 2 throwed=threw understanded=understood weared=wore winned=won writed=wrote
replace 2 childs=children mouses=mice foots=feet tooths=teeth gooses=geese womans=women criterions=criteria
replace 2 phenomenons=phenomena gooder=better goodest=best badder=worse hisself=himself theirselves=themselves
replace 2 theirself=themselves
replace 1 lifes=lives wifes=wives knifes=knives

# Plurals of nouns that have none.
replace 1 informations=information advices=advice knowledges=knowledge equipments=equipment softwares=software
replace 1 hardwares=hardware furnitures=furniture homeworks=homework luggages=luggage feedbacks=feedback

# Pairs of words that are often written as one.
replace 2 alot=a_lot abit=a_bit aswell=as_well atleast=at_least incase=in_case infact=in_fact infront=in_front
replace 2 inspite=in_spite noone=no_one ofcourse=of_course eachother=each_other everytime=every_time upto=up_to

# Words that are written for each other, the most often first.
confused 1 cant/can't wont/won't
confused 3 their/there/they're its/it's your/you're then/than lose/loose whose/who's
confused 3.5 to/too/two were/where/we're affect/effect accept/except weather/whether quiet/quite
confused 4 of/off our/are advice/advise principal/principle peace/piece passed/past lead/led hear/here
confused 4 know/no knew/new buy/by break/brake choose/chose threw/through though/thought/through form/from
confused 4 weak/week hole/whole breath/breathe desert/dessert cite/sight/site wear/where one/won
confused 4 loses/looses losing/loosing affects/effects affected/effected lets/let's theirs/there's
confused 4.5 right/write know/now being/begin complement/compliment council/counsel stationary/stationery
confused 4.5 plain/plane role/roll bare/bear board/bored course/coarse allowed/aloud capital/capitol
confused 4.5 personal/personnel precede/proceed later/latter forth/fourth waist/waste wait/weight which/witch
confused 4.5 meat/meet sale/sail seen/scene steal/steel peak/peek pole/poll rain/reign/rein thorough/through
confused 4.5 principals/principles breaks/brakes heard/herd would/wood patience/patients fair/fare trail/trial
confused 5.5 of/have device/devise country/county cites/sights/sites complementary/complimentary
confused 5.5 moral/morale discreet/discrete elicit/illicit eminent/imminent ensure/insure allusion/illusion
confused 5.5 access/excess angel/angle dairy/diary causal/casual conscience/conscious loath/loathe
confused 5.5 lessen/lesson presence/presents cloths/clothes dose/does except/expect mane/main manner/manor
confused 5.5 miner/minor pair/pear raise/rise sole/soul tail/tale vain/vein wander/wonder weary/wary
confused 5.5 bought/brought belief/believe prove/proof safe/save woman/women feel/fell
confused 6.5 formally/formerly sense/since life/live idle/idol

# Words that a sentence may rightly have twice in a row.
# After an underscore, the word may do so only if the other stands before it.
doubles had that her very really so no yes many long far ha ho hee bye blah la yada tut chop knock hush
doubles hear boo choo tsk bang beep blink bla da dum ok okay oh yeah hey hip bling din yo tick nudge wink plus
doubles i_do you_do we_do they_do to_do can_do it_is this_is that_is what_is problem_is thing_is
doubles log_in logs_in logged_in logging_in sign_in signed_in check_in checked_in plug_in plugged_in
doubles built_in compiled_in passed_in fill_in filled_in turn_on turned_on going_on log_on logged_on
doubles referred_to pointed_to written_to give_it call_it make_it tell_you told_you
