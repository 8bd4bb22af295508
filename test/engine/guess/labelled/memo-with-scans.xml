<?label record="/export/memo"?>
<export exported="2025-07-01">
 <memo>
  <title>Orchard heath</title><content>Birch yarrow larch gorse slate thyme</content>
  <created>2025-04-01</created><updated>2025-09-01</updated>
  <details><author>Yarrow elder</author><source>orchard</source></details>
  <scan>
   <bytes>Hf7G9c994D5+CGghcAH/3gdG56Ee+f3dDc5A39EG6gFf0cGGbC7CeAbEE/6G56536G1eE6hEa3ga6+79/5F/2C2FA91e4eFdE6A2fEDC6/+ae5D5aa0f8aHEbcE5d/HBbhgCage1hg1c++D78FGD71F2EBF81gBAhh8+DgAf7Fhbch8d9FG4+3a9bCA55Bfb3ed1/eC3c/39g65HBHFf16f2+h9A</bytes>
   <mime>juniper</mime><width>244</width><height>134</height>
   <about><file-name>Sorrel copper</file-name><stamp>2025-07-01T14:39:00</stamp></about>
  </scan>
  <scan>
   <bytes>Baf/9+D7EHHg9b0Ad3fa595ahcdC5DC406E5E0gHBaheG92Bhef3CGE8g+B6D0DdEb//h2gf777fe1CD5F7/+961cD9adaG2fD5C04Fh0BH6FGDa4d//Ah7ECB4Cddg8fa7BgECA6FbF9e5eC8E9aeF5bf73F1F3G5/8BAAF2b7AGG3GcdF4EHd2cH7HdC410f/98cddfA9+5hCb+C6aF9cE08/C</bytes>
   <mime>kelp</mime><width>298</width><height>219</height>
   <about><file-name>Ember ember</file-name><stamp>2025-07-02T17:42:00</stamp></about>
  </scan>
  <scan>
   <bytes>CD6hc0BcffFC78+5BF9HG336cB3A8+C6bhe03285ADFDB32eHDddbf+6D2hhEccA17+E+GBABB77ag96a58/28EdCe/Hg45+HeFDA5d/A5023H9E+a2DacBe87H99cf301/ebAh+3fgC2223hBeaB19b5Ea2a0Dh+19DfB93a490F25B/D7Ff75AaD+6a71F6dg/E95cEEbDfc43+9GD7fGhG8gG</bytes>
   <mime>kelp</mime><width>274</width><height>32</height>
   <about><file-name>Inlet pond</file-name><stamp>2025-07-03T12:24:00</stamp></about>
  </scan>
 </memo>
</export>
