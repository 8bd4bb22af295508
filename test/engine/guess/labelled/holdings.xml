<?label record="/holdingsTable/holding"?>
<holdingsTable>
 <holding>
  <issuer>Dov Timber</issuer><class>dune</class><cusip>VE-8789</cusip><value>25806</value>
  <amount><shares>736678</shares><type>timber</type></amount>
  <discretion>dune</discretion>
  <voting><sole>8</sole><shared>2</shared><none>3</none></voting>
 </holding>
 <holding>
  <issuer>Ines Nettle</issuer><class>cedar</class><cusip>VE-8802</cusip><value>25823</value>
  <amount><shares>736695</shares><type>timber</type></amount>
  <discretion>reed</discretion>
  <voting><sole>8</sole><shared>1</shared><none>3</none></voting>
 </holding>
 <holding>
  <issuer>Hugo Flint</issuer><class>north</class><cusip>VE-8815</cusip><value>25840</value>
  <amount><shares>736712</shares><type>timber</type></amount>
  <discretion>dune</discretion>
  <voting><sole>6</sole><shared>3</shared><none>3</none></voting>
 </holding>
 <holding>
  <issuer>Edda Quince</issuer><class>dune</class><cusip>VE-8828</cusip><value>25857</value>
  <amount><shares>736729</shares><type>timber</type></amount>
  <discretion>juniper</discretion>
  <voting><sole>11</sole><shared>4</shared><none>3</none></voting>
 </holding>
 <holding>
  <issuer>Ines North</issuer><class>cedar</class><cusip>VE-8841</cusip><value>25874</value>
  <amount><shares>736746</shares><type>timber</type></amount>
  <discretion>dune</discretion>
  <voting><sole>2</sole><shared>1</shared><none>1</none></voting>
 </holding>
 <holding>
  <issuer>Ines Nettle</issuer><class>cedar</class><cusip>VE-8854</cusip><value>25891</value>
  <amount><shares>736763</shares><type>timber</type></amount>
  <discretion>dune</discretion>
  <voting><sole>9</sole><shared>3</shared><none>2</none></voting>
 </holding>
 <holding>
  <issuer>Ada Birch</issuer><class>north</class><cusip>VE-8867</cusip><value>25908</value>
  <amount><shares>736780</shares><type>timber</type></amount>
  <discretion>reed</discretion>
  <voting><sole>2</sole><shared>3</shared><none>4</none></voting>
 </holding>
</holdingsTable>
