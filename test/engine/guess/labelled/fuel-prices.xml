<?label record="/stations/station" also="/stations/station/prix"?>
<stations>
 <station id="EM-8354" lat="22.89635" lon="45.94161" cp="1">
  <adresse>Wharf larch flint</adresse><ville>Duneford</ville>
  <services><service>Ember copper copper</service><service>Sorrel kiln</service><service>Willow elder</service><service>Wharf meadow north</service></services>
  <prix nom="Gazole" id="62" maj="2024-06-24T15:09:00" valeur="36.89"/>
  <prix nom="SP95" id="57" maj="2024-06-26T12:43:00" valeur="96.61"/>
  <prix nom="E10" id="1" maj="2024-06-28T13:12:00" valeur="20.04"/>
  <prix nom="E85" id="68" maj="2024-06-30T16:35:00" valeur="55.21"/>
 </station>
 <station id="EM-8367" lat="22.37915" lon="45.55293" cp="1">
  <adresse>Kelp elder gorse</adresse><ville>Uplandton</ville>
  <services><service>Sorrel inlet</service><service>Grove copper</service><service>Heath birch kelp</service></services>
  <prix nom="Gazole" id="24" maj="2024-07-02T16:13:00" valeur="69.21"/>
  <prix nom="SP95" id="26" maj="2024-07-04T13:17:00" valeur="58.42"/>
  <prix nom="E10" id="22" maj="2024-07-06T16:38:00" valeur="68.33"/>
  <prix nom="E85" id="37" maj="2024-07-08T12:48:00" valeur="5.38"/>
 </station>
 <station id="EM-8380" lat="22.58983" lon="45.26291" cp="1">
  <adresse>North thyme slate</adresse><ville>Slateby</ville>
  <services><service>Elder ridge</service><service>Willow birch</service></services>
  <prix nom="Gazole" id="31" maj="2024-07-10T16:50:00" valeur="17.30"/>
  <prix nom="SP95" id="52" maj="2024-07-12T15:38:00" valeur="92.13"/>
  <prix nom="E10" id="13" maj="2024-07-14T12:20:00" valeur="38.14"/>
  <prix nom="E85" id="39" maj="2024-07-16T09:54:00" valeur="36.48"/>
  <prix nom="GPL" id="31" maj="2024-07-18T13:34:00" valeur="61.71"/>
 </station>
 <station id="EM-8393" lat="22.63527" lon="45.90809" cp="3">
  <adresse>Poplar alder</adresse><ville>Heathby</ville>
  <services><service>Gorse iris</service><service>Vale pond</service><service>Willow slate</service><service>Sorrel juniper</service></services>
  <prix nom="Gazole" id="89" maj="2024-07-20T09:25:00" valeur="86.06"/>
  <prix nom="SP95" id="26" maj="2024-07-22T10:37:00" valeur="36.57"/>
  <prix nom="E10" id="16" maj="2024-07-24T15:05:00" valeur="88.14"/>
  <prix nom="E85" id="70" maj="2024-07-26T15:51:00" valeur="76.77"/>
  <prix nom="GPL" id="34" maj="2024-07-28T13:37:00" valeur="83.79"/>
 </station>
</stations>
