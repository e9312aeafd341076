# A list of parts that no catalogue holds may have no other column of names.
format: 1

lists:
  part: [datasheet name]
