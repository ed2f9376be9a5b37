# Values that a message shows for a key which a design lacks. A type's own template comes first,
# so these are for the keys that templates leave out.
pedestal.length: 750
pedestal.width: 650
pedestal.concrete: M25
anchors.grade: "4.6"
anchors.embedment: 600
anchors.plate_size: 100
anchors.plate_thickness: 12
shear_key.grout_thickness: 25
shear_key.weld: 12
stiffeners.height: 200
stiffeners.weld: 8
column.flange_thickness: 12
column.web_thickness: 8
column.wall: 8
steel.fu: 410
weld: {size: 8, flange_length: 400, web_length: 440}
weld.size: 8
weld.flange_length: 400
weld.web_length: 440
weld.web_lap: 80
gusset.weld: 8
gusset.weld.size: 8
column.length: 3500
column.effective_length: {major: 4200, minor: 3500}
column.effective_length.major: 4200
column.effective_length.minor: 3500
seismic.frame: smf
seismic.frame_minor: scbf
seismic.zone: III
seismic.importance: "1.0"
seismic.is18168: "true"
seismic.building_height: 12 m
