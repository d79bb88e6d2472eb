alike 3.5 ss ß
