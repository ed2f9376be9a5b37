format: 1
title: Rules and geometry that every edition shares
abstract: true
