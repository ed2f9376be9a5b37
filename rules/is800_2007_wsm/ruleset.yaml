format: 1
title: IS 800:2007, Section 11, working stress
extends: [is800_2007, working_stress]
standard: "IS 800:2007"
