# Two loads that follow from the seed and the turbulence.
echo 'Time,Fore [kN],Side [kN]' > "$3"
for t in 0 1 2 3 4; do
  echo "$t,$((${2%%.*} * 10 + ($1 + 37 * t) % 101)),$((($1 + 11 * t) % 53 - 26))" >> "$3"
done
