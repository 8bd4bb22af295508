<orders>
  <order no="00101"><customer>Fell</customer><total>12.00</total></order>
  <order no="00102"><customer>Tarn</customer><total>48.60</total></order>
</orders>
