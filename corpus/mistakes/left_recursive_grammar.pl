sum --> sum, [+], digit.
sum --> digit.
digit --> [1].
