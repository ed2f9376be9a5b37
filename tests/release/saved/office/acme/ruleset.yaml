format: 1
title: Acme design manual
extends: is800_2007
standard: Acme DM-3
caution: The manual is made up, to use each feature of the rule language.
