<orders>
  <order no="00020"><customer>Fern & Frond</customer><total>31.00</total></order>
  <order no="00021"><customer>Dale</customer><total>9.90</total></order>
</orders>
