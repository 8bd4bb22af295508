<?label record="/logbook/sorties/sortie/stage/trace/fix"?>
<logbook>
 <sorties>
  <sortie kind="orchard">
   <pilot>Finn Orchard</pilot><craft>Umber quarry</craft><date>2024-02-28</date><owner>YA-6346</owner><priority>ridge</priority>
   <stage start="2024-02-20T13:42:00">
    <seconds>27</seconds><metres>72</metres><ratio>true</ratio><weight>sorrel</weight><margin>4</margin>
    <trace>
     <fix><at>2024-12-12T11:48:00</at><alt>2</alt><pos><lat>25.97791</lat><lon>55.83990</lon></pos></fix>
     <fix><at>2024-12-14T15:47:00</at><alt>4</alt><pos><lat>25.22820</lat><lon>55.15346</lon></pos></fix>
     <fix><at>2024-12-16T14:32:00</at><alt>1</alt><pos><lat>25.11899</lat><lon>55.92469</lon></pos></fix>
     <fix><at>2024-12-18T16:29:00</at><alt>1</alt><pos><lat>25.49166</lat><lon>55.42331</lon></pos></fix>
     <fix><at>2024-12-20T11:11:00</at><alt>3</alt><pos><lat>25.47891</lat><lon>55.75287</lon></pos></fix>
     <fix><at>2024-12-22T10:36:00</at><alt>1</alt><pos><lat>25.47394</lat><lon>55.30611</lon></pos></fix>
     <fix><at>2024-12-24T11:30:00</at><alt>2</alt><pos><lat>25.54700</lat><lon>55.56366</lon></pos></fix>
     <fix><at>2024-12-26T09:25:00</at><alt>3</alt><pos><lat>25.75109</lat><lon>55.35029</lon></pos></fix>
     <fix><at>2024-12-28T16:33:00</at><alt>2</alt><pos><lat>25.06791</lat><lon>55.06771</lon></pos></fix>
     <fix><at>2024-12-30T15:52:00</at><alt>2</alt><pos><lat>25.97231</lat><lon>55.44715</lon></pos></fix>
    </trace>
   </stage>
   <stage start="2024-02-22T09:34:00">
    <seconds>19</seconds><metres>41</metres><ratio>false</ratio><weight>amber</weight><margin>1</margin>
    <trace>
     <fix><at>2025-01-01T17:45:00</at><alt>2</alt><pos><lat>25.24423</lat><lon>55.93111</lon></pos></fix>
     <fix><at>2025-01-03T14:31:00</at><alt>4</alt><pos><lat>25.10644</lat><lon>55.64367</lon></pos></fix>
     <fix><at>2025-01-05T15:01:00</at><alt>1</alt><pos><lat>25.03711</lat><lon>55.07963</lon></pos></fix>
     <fix><at>2025-01-07T15:43:00</at><alt>1</alt><pos><lat>25.99127</lat><lon>55.38501</lon></pos></fix>
     <fix><at>2025-01-09T17:55:00</at><alt>2</alt><pos><lat>25.39213</lat><lon>55.83000</lon></pos></fix>
     <fix><at>2025-01-11T16:04:00</at><alt>4</alt><pos><lat>25.87277</lat><lon>55.95024</lon></pos></fix>
     <fix><at>2025-01-13T15:07:00</at><alt>3</alt><pos><lat>25.23072</lat><lon>55.61106</lon></pos></fix>
     <fix><at>2025-01-15T13:46:00</at><alt>3</alt><pos><lat>25.30658</lat><lon>55.16010</lon></pos></fix>
     <fix><at>2025-01-17T17:08:00</at><alt>4</alt><pos><lat>25.89790</lat><lon>55.87831</lon></pos></fix>
     <fix><at>2025-01-19T12:38:00</at><alt>3</alt><pos><lat>25.21561</lat><lon>55.01249</lon></pos></fix>
    </trace>
   </stage>
  </sortie>
 </sorties>
</logbook>
