format: 1
title: A set that extends nothing
standard: Own DM-1
loads: service
sections: sp6
