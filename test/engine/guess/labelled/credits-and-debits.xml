<?label record="/statement/credits/credit|/statement/debits/debit"?>
<statement no="AM-48390">
 <credits>
  <credit date="2025-03-01" amount="790.48" party="Slate timber"/>
  <credit date="2025-03-02" amount="64.39" party="Timber ember"/>
  <credit date="2025-03-03" amount="805.00" party="Ledge maple"/>
  <credit date="2025-03-04" amount="753.40" party="Heath hazel"/>
  <credit date="2025-03-05" amount="36.76" party="Quince upland"/>
 </credits>
 <debits>
  <debit date="2025-01-01" amount="788.82" party="Thyme slate"/>
  <debit date="2025-01-02" amount="709.85" party="Umber copper"/>
  <debit date="2025-01-03" amount="334.19" party="Ridge hazel"/>
  <debit date="2025-01-04" amount="806.28" party="Vetch ridge"/>
  <debit date="2025-01-05" amount="700.40" party="Jetty umber"/>
  <debit date="2025-01-06" amount="203.93" party="Inlet alder"/>
  <debit date="2025-01-07" amount="149.57" party="Vale quince"/>
 </debits>
</statement>
