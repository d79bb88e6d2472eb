# What holds for every language; a language's profile is read after this one.
# docs/suggestions.md describes the directives. Costs are -ln(probability). All lists are model-written.

cost substitution 9
cost vowel-substitution 7
cost neighbour-substitution 7
cost omission 5.5
cost insertion 8
cost neighbour-insertion 7
cost swap 5.5
cost distant-swap 9
cost undoubling 3.5
cost doubling 4.5
cost missing-diacritic 2
cost wrong-diacritic 3.5
cost first-letter 1.5
cost missing-capital 2.5
cost needless-capital 1
cost missing-space 7
cost needless-space 4

vowels a e i o u y æ œ ø ı а е ё и і ї о у ы э є ю я α ε η ι ο υ ω

# Rows from the top; the same place in two layouts is the same key.
layout qwerty    qwertyuiop[] asdfghjkl;' zxcvbnm,./
layout qwertz    qwertzuiopü+ asdfghjklöä yxcvbnm,.-
layout azerty    azertyuiop^$ qsdfghjklmù wxcvbn,;:!
layout czech     qwertzuiopú) asdfghjklů§ yxcvbnm,.-
layout croatian  qwertzuiopšđ asdfghjklčćž yxcvbnm,.-
layout spanish   qwertyuiop`+ asdfghjklñ´ zxcvbnm,.-
layout russian   йцукенгшщзхъ фывапролджэ ячсмитьбю.
layout ukrainian йцукенгшщзхї фівапролджє ячсмитьбю.
layout serbian   љњертзуиопшђ асдфгхјклчћж ѕџцвбнм,.-
layout greek     ;ςερτυθιοπ[] ασδφγηξκλ΄' ζχψωβνμ,./

# Marked letters that Unicode does not decompose: the plain letter, then its marked forms.
marked l ł
marked d đ ð
marked o ø
marked i ı
marked h ħ
marked г ґ

# Ligatures and letters that are written out on a foreign keyboard.
alike 2 œ oe
alike 2 æ ae
alike 2.5 ß ss
alike 3 þ th

# Marks between letters.
typed 2.5 _ '
typed 4.5 ' _
typed 3.5 _ -
typed 4 - _
typed 3 ` '
typed 3 ´ '
typed 4 ; '
typed 4 " '

# Letters of other scripts, and digits, that look the same in one case or both.
alike 1.5 a а α
alike 1.5 b в β
alike 1.5 c с
alike 1.5 e е ε
alike 1.5 h н η
alike 1.5 i і ι
alike 1.5 j ј
alike 1.5 k к κ
alike 1.5 m м
alike 1.5 o о ο
alike 1.5 p р ρ
alike 1.5 s ѕ
alike 1.5 t т τ
alike 1.5 v ν
alike 1.5 x х χ
alike 1.5 y у
alike 1.5 ë ё
alike 1.5 ï ї
typed 4 0 o о
typed 4.5 1 l i і
typed 5 3 e з
typed 5 5 s
