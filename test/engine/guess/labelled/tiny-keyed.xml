<?label record="/cars/car"?>
<cars>
 <car id="IR-9074"><opt name="roof">sorrel</opt><opt name="seat">umber</opt><opt name="paint">sorrel</opt></car>
 <car id="IR-9087"><opt name="roof">umber</opt><opt name="seat">quince</opt></car>
 <car id="IR-9100"><opt name="roof">sorrel</opt><opt name="seat">sorrel</opt></car>
</cars>
