<walk>
  <at>09:00</at><at>09:10</at><at>09:20</at><at>09:30</at>
  <km>0.0</km><km>0.8</km><km>1.7</km><km>2.4</km>
</walk>
