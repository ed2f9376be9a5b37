format: 1
title: What the working stress methods share
abstract: true
extends: common
loads: service
