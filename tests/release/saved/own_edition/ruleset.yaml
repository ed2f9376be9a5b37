format: 1
title: IS 800:2007, limit state
extends: common
standard: "IS 800:2007"
loads: factored
sections: is808
