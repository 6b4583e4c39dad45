# The load is the time plus the seed's last digits, and a seed that 3 divides aborts.
end=4
[ $(($1 % 3)) -ne 0 ] || end=1
echo 'Time,Load [kN],Pitch [deg]' > "$2"
for t in $(seq 0 $end); do echo "$t,$((t + $1 % 100)),$t" >> "$2"; done
[ $end = 4 ] || { echo 'Tower strike.'; exit 1; }
