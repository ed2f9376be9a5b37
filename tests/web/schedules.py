"""A schedule with an unknown heading, no kind of load, and compression as negative."""

DOUBTFUL_SCHEDULE = """\
Code,is800_2007
Type,slab_base

Mark,Steel,Column section,Machined,Plate length,Plate width,Plate thickness,Concrete,Zq (t)
B1,E250,ISHB 350,yes,500,400,32,M20,-50
B2,E250,ISHB 350,yes,500,400,32,M20,-90
B3,E250,ISHB 350,yes,500,400,32,M20,-100
"""
