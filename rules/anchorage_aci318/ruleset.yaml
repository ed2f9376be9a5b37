format: 1
title: Cast-in anchors and shear keys in concrete, as practice after ACI 318-19
abstract: true
extends: common
