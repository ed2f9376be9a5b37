# Mutants of the rules for earthquake that give the same verdict on any design.

"is800_2007/seismic_splice seismic.splice-web k_least: change 1": &count A count is whole, so it exceeds 1.1 whenever it exceeds 1.
"is800_2007/seismic_system seismic.system frames_are_stated: flip seismic.frame != 'gravity'": &missing It is read only where the frame is missing, to ask for it.
"is800_2007/seismic_system seismic.system frames_are_stated: flip seismic.frame_minor != 'gravity'": *missing
"is800_2007/seismic_splice seismic.splice-web k_m: change 1": *count
"is800_2007/seismic_bases expected_moment: change 1.2": Ry is at least 1.2, so the other figure is at least 1.32.
