format: 1
title: What the working stress methods share
abstract: true
extends: [common, anchorage_aci318]
loads: service
