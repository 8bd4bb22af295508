<?label record="/log/trace/event"?>
<log>
 <extension name="Copper olive" prefix="timber" uri="https://olive.example/ledge/1"/>
 <extension name="Gorse copper" prefix="nettle" uri="https://olive.example/grove/2"/>
 <extension name="Yarrow kelp juniper" prefix="iris" uri="https://olive.example/maple/3"/>
 <extension name="Quince meadow quince" prefix="nettle" uri="https://olive.example/wharf/4"/>
 <extension name="Gorse nettle dune" prefix="copper" uri="https://olive.example/gorse/5"/>
 <trace>
  <string key="grove" value="JU-10223"/>
  <event>
   <string key="name" value="north"/>
   <string key="role" value="orchard"/>
   <string key="step" value="orchard"/>
   <string key="owner" value="grove"/>
   <date key="grove" value="2024-07-03T09:24:00"/>
  </event>
  <event>
   <string key="name" value="orchard"/>
   <string key="role" value="north"/>
   <string key="step" value="grove"/>
   <string key="owner" value="grove"/>
   <date key="grove" value="2024-07-05T12:22:00"/>
  </event>
  <event>
   <string key="name" value="orchard"/>
   <string key="role" value="grove"/>
   <string key="step" value="grove"/>
   <string key="owner" value="orchard"/>
   <date key="grove" value="2024-07-07T09:45:00"/>
  </event>
  <event>
   <string key="name" value="grove"/>
   <string key="role" value="orchard"/>
   <string key="step" value="grove"/>
   <string key="owner" value="orchard"/>
   <date key="grove" value="2024-07-09T14:23:00"/>
  </event>
  <event>
   <string key="name" value="north"/>
   <string key="role" value="north"/>
   <string key="step" value="orchard"/>
   <string key="owner" value="grove"/>
   <date key="grove" value="2024-07-11T09:31:00"/>
  </event>
 </trace>
 <trace>
  <string key="grove" value="JU-10236"/>
  <event>
   <string key="name" value="orchard"/>
   <string key="role" value="north"/>
   <string key="step" value="grove"/>
   <string key="owner" value="orchard"/>
   <date key="grove" value="2024-07-13T13:51:00"/>
  </event>
  <event>
   <string key="name" value="north"/>
   <string key="role" value="grove"/>
   <string key="step" value="grove"/>
   <string key="owner" value="grove"/>
   <date key="grove" value="2024-07-15T08:09:00"/>
  </event>
  <event>
   <string key="name" value="north"/>
   <string key="role" value="north"/>
   <string key="step" value="north"/>
   <string key="owner" value="orchard"/>
   <date key="grove" value="2024-07-17T11:14:00"/>
  </event>
  <event>
   <string key="name" value="grove"/>
   <string key="role" value="orchard"/>
   <string key="step" value="grove"/>
   <string key="owner" value="grove"/>
   <date key="grove" value="2024-07-19T17:08:00"/>
  </event>
 </trace>
 <trace>
  <string key="grove" value="JU-10249"/>
  <event>
   <string key="name" value="north"/>
   <string key="role" value="north"/>
   <string key="step" value="grove"/>
   <string key="owner" value="orchard"/>
   <date key="grove" value="2024-07-21T11:12:00"/>
  </event>
  <event>
   <string key="name" value="north"/>
   <string key="role" value="north"/>
   <string key="step" value="north"/>
   <string key="owner" value="north"/>
   <date key="grove" value="2024-07-23T17:18:00"/>
  </event>
  <event>
   <string key="name" value="orchard"/>
   <string key="role" value="north"/>
   <string key="step" value="grove"/>
   <string key="owner" value="grove"/>
   <date key="grove" value="2024-07-25T13:23:00"/>
  </event>
  <event>
   <string key="name" value="north"/>
   <string key="role" value="grove"/>
   <string key="step" value="orchard"/>
   <string key="owner" value="north"/>
   <date key="grove" value="2024-07-27T16:45:00"/>
  </event>
  <event>
   <string key="name" value="grove"/>
   <string key="role" value="grove"/>
   <string key="step" value="grove"/>
   <string key="owner" value="north"/>
   <date key="grove" value="2024-07-29T09:26:00"/>
  </event>
  <event>
   <string key="name" value="grove"/>
   <string key="role" value="grove"/>
   <string key="step" value="north"/>
   <string key="owner" value="orchard"/>
   <date key="grove" value="2024-07-31T17:00:00"/>
  </event>
 </trace>
</log>
