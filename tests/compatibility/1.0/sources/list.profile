# emend profile, version 1
alike 0.5 zzz u
