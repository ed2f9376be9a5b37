format: 1
title: IS 800:2007, limit state
extends: [common, anchorage_aci318]
standard: "IS 800:2007"
loads: factored
sections: is808
