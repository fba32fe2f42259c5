"via Butenweg 6.4.2":
  title: {de: Ebene Rahmenmodelle, en: Plane frame models}
