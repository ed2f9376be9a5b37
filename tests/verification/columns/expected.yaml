# The verdicts of the designs beside this file, from a separate calculation: by design, edition
# and element. A figure is a utilisation, and a word the status of a yes-or-no rule.

column-ishb250:
  is800_2007:
    STRUT:
      column.strength: 0.5419
      column.slenderness: 0.3235
      column.buckling: 0.7205
    TIE:
      column.strength: 0.7619
columns:
  is800_1984:
    ROLLED:
      column.shear: 0.0476
      column.strength: 0.6083
      column.slenderness: 0.3645
      column.buckling: 0.7519
    LONG:
      column.shear: 0.0476
      column.strength: 0.6083
      column.slenderness: 0.7289
      column.buckling: 1.8122
    PORTAL:
      column.shear: 0.0514
      column.strength: 0.1042
      column.slenderness: 0.3165
      column.buckling: 0.6018
    TUBE:
      column.shear: 0.0118
      column.strength: 0.6121
      column.slenderness: 0.2975
      column.buckling: 0.8832
    BOX:
      column.strength: 0.7528
      column.slenderness: 0.3371
      column.buckling: 0.9046
    HOLES:
      column.strength: 0.6126
      column.net-section: 1.0701
  is800_2007:
    ROLLED:
      column.shear: 0.0622
      column.strength: 0.4157
      column.slenderness: 0.3645
      column.buckling: 0.7505
    LONG:
      column.shear: 0.0622
      column.strength: 0.4157
      column.slenderness: 0.7289
      column.buckling: 1.7536
    PORTAL:
      column.shear: 0.0594
      column.strength: 0.1031
      column.slenderness: 0.3165
      column.buckling: 0.6743
    TUBE:
      column.shear: 0.0135
      column.strength: 0.5949
      column.slenderness: 0.2975
      column.buckling: 0.8656
    BOX:
      column.strength: 0.7772
      column.slenderness: 0.3371
      column.buckling: 0.9143
    HOLES:
      column.strength: 0.7744
      column.net-section: 0.9485
  is800_2007_wsm:
    ROLLED:
      column.shear: 0.0544
      column.strength: 0.6083
      column.slenderness: 0.3645
      column.buckling: 0.8283
    LONG:
      column.shear: 0.0544
      column.strength: 0.6083
      column.slenderness: 0.7289
      column.buckling: 1.8273
    PORTAL:
      column.shear: 0.0514
      column.strength: 0.1042
      column.slenderness: 0.3165
      column.buckling: 0.7539
    TUBE:
      column.shear: 0.0118
      column.strength: 0.6121
      column.slenderness: 0.2975
      column.buckling: 0.9658
    BOX:
      column.strength: 0.785
      column.slenderness: 0.3371
      column.buckling: 0.9807
    HOLES:
      column.strength: 0.8169
      column.net-section: 1.0507
section-12:
  is800_2007:
    ANALYSED:
      column.shear: 0.0711
      column.strength: 0.3405
      column.slenderness: 0.489
      column.buckling: 0.723
      seismic.system: pass
      seismic.welds: pass
      seismic.section: pass
      seismic.column-axial: 0.415
      seismic.capacity: pass
      base.bearing capacity: 1.6251
      anchor.tension capacity: 2.816
      anchor.pull-out capacity: 0.866
      anchor.breakout capacity: 1.8628
      anchor.blow-out capacity: 1.2432
      anchor.edge-breakout capacity: 12.0907
      anchor.pry-out capacity: 1.3534
      anchor.interaction capacity: 11.6279
      anchor.grout-shear capacity: 13.9124
    CAPACITY:
      column.shear: 0.0711
      column.strength: 0.3405
      column.slenderness: 0.489
      column.buckling: 0.723
      seismic.system: pass
      seismic.welds: pass
      seismic.section: pass
      seismic.column-axial: 0.415
      seismic.capacity: pass
      base.key-breakout capacity: 0.9435
      base.bearing capacity: 0.4815
      anchor.tension capacity: 0.6059
      anchor.pull-out capacity: 0.167
      anchor.breakout capacity: 0.2826
      anchor.blow-out capacity: 0.3752
    BRACED:
      column.shear: 0.0711
      column.strength: 0.3405
      column.slenderness: 0.489
      column.buckling: 0.723
      seismic.system: fail
      seismic.welds: fail
      seismic.column-axial: 0.415
      seismic.capacity: pass
      base.bearing capacity: 0.2779
      anchor.edge-breakout capacity: 12.0907
      anchor.pry-out capacity: 1.3534
      anchor.grout-shear capacity: 6.0621
      anchor.tension capacity: 0.2819
      anchor.pull-out capacity: 0.0867
      anchor.breakout capacity: 0.1865
      anchor.blow-out capacity: 0.1245
      anchor.interaction capacity: 10.231
    GRAVITY:
      column.shear: 0.0711
      column.strength: 0.3405
      column.slenderness: 0.489
      column.buckling: 0.723
    SPLICE:
      column.strength: 0.2479
      column.net-section: 0.0676
      seismic.system: pass
      seismic.bolts: pass
      seismic.section: pass
      seismic.splice-flange: 0.8751
    LIGHT-SPLICE:
      column.strength: 0.2479
      column.net-section: 0.0676
      seismic.system: pass
      seismic.bolts: fail
      seismic.section: pass
      seismic.splice-flange: 2.8764
