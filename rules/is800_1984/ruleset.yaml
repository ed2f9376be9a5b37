format: 1
title: IS 800:1984, working stress
extends: before_2007
standard: "IS 800:1984"
caution: >-
  The text of IS 800:1984 was not available. Its figures come from textbooks and lectures, or are
  marked unconfirmed, and no clause number is given.
