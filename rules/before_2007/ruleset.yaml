format: 1
title: What the 1962 and 1984 editions share
abstract: true
extends: working_stress
sections: sp6
