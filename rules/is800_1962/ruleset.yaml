format: 1
title: IS 800:1962, working stress
extends: before_2007
standard: "IS 800:1962"
caution: >-
  The text of IS 800:1962 was not available. Its figures come from textbooks, or are marked
  unconfirmed, and no clause number is given. Textbooks convert its kgf/cm² by 10, not 10.197, so
  most stresses here are 2 % above a true conversion.
